# One of the applications that ./mvnw package leaves. The context is its folder: see the build script.
ARG BASE=eclipse-temurin:17-jre

FROM ${BASE} AS base
RUN mkdir /data && chown 10001:10001 /data
USER 10001:10001
ENV DERVISH_HOME=/data

FROM base AS cli
COPY lib /app/lib
COPY dervish.jar /app/
ENTRYPOINT ["java", "-jar", "/app/dervish.jar"]

FROM base AS service
COPY . /app/
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/app/quarkus-run.jar"]
