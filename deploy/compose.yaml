# The whole suite on one machine. Build the images, and set the three secrets below, first.
name: dervish

x-service: &service
  restart: unless-stopped
  read_only: true
  # Native libraries are unpacked here.
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  mem_limit: 2g
  depends_on:
    kafka: {condition: service_healthy}
  environment: &settings
    DERVISH_KAFKA_BOOTSTRAP: kafka:9092

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # With no replica, what is acknowledged must be on disk.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "localhost:9092", --list]
      interval: 10s
      retries: 12

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: dervish
      POSTGRES_PASSWORD: &password ${DERVISH_DATABASE_PASSWORD:?set it to a secret}
    volumes: ["postgres:/var/lib/postgresql/data"]

  gateway:
    <<: *service
    image: dervish-gateway:${DERVISH_TAG:-0.1.0-SNAPSHOT}
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *settings
      DERVISH_ADMIN_KEY: ${DERVISH_ADMIN_KEY:?set it to 16 characters or more}
      DERVISH_SERVICE_TOKEN: &token ${DERVISH_SERVICE_TOKEN:?set it to 16 characters or more}
      DERVISH_INGESTION_URL: http://ingestion:8080
      DERVISH_DATABASE_URL: jdbc:postgresql://postgres:5432/dervish
      DERVISH_DATABASE_USER: dervish
      DERVISH_DATABASE_PASSWORD: *password

  ingestion:
    <<: *service
    image: dervish-ingestion:${DERVISH_TAG:-0.1.0-SNAPSHOT}
    volumes: ["reference:/data"]
    environment:
      <<: *settings
      DERVISH_SERVICE_TOKEN: *token
      DERVISH_NLR_API_KEY: ${DERVISH_NLR_API_KEY:-}
      DERVISH_NLR_EMAIL: ${DERVISH_NLR_EMAIL:-}
      DERVISH_URDB_API_KEY: ${DERVISH_URDB_API_KEY:-}

  modeling:
    <<: *service
    image: dervish-modeling:${DERVISH_TAG:-0.1.0-SNAPSHOT}

  optimization:
    <<: *service
    image: dervish-optimization:${DERVISH_TAG:-0.1.0-SNAPSHOT}
    mem_limit: 4g

  solver:
    <<: *service
    image: dervish-solver:${DERVISH_TAG:-0.1.0-SNAPSHOT}
    mem_limit: 3g
    deploy: {replicas: 2}
    environment:
      <<: *settings
      DERVISH_SOLVER_TASKS: "2"

  resilience:
    <<: *service
    image: dervish-resilience:${DERVISH_TAG:-0.1.0-SNAPSHOT}

volumes:
  kafka:
  postgres:
  reference:
