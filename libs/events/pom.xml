<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.reservewatch</groupId>
    <artifactId>reservewatch-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>reservewatch-events</artifactId>
  <description>The events and topics: all that the services know of each other</description>

  <dependencies>
    <dependency>
      <groupId>dev.reservewatch</groupId>
      <artifactId>reservewatch-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
