<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dervish</groupId>
    <artifactId>dervish-services</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>dervish-standalone</artifactId>
  <description>All services and an embedded broker in one process</description>

  <dependencies>
    <dependency>
      <groupId>dev.dervish</groupId>
      <artifactId>dervish-ingestion</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dervish</groupId>
      <artifactId>dervish-modeling</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dervish</groupId>
      <artifactId>dervish-optimization</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dervish</groupId>
      <artifactId>dervish-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dervish</groupId>
      <artifactId>dervish-resilience</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dervish</groupId>
      <artifactId>dervish-gateway</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka_2.13</artifactId>
      <version>${kafka.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-server</artifactId>
      <version>${kafka.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-server-common</artifactId>
      <version>${kafka.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-metadata</artifactId>
      <version>${kafka.version}</version>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <configuration>
          <skip>false</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
