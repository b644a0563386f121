<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dervish</groupId>
    <artifactId>dervish</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>dervish-technology</artifactId>
  <description>One package a technology: inputs, physics, model rows, audit and results</description>

  <dependencies>
    <dependency>
      <groupId>dev.dervish</groupId>
      <artifactId>dervish-study</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dervish</groupId>
      <artifactId>dervish-finance</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dervish</groupId>
      <artifactId>dervish-outage</artifactId>
    </dependency>
  </dependencies>
</project>
