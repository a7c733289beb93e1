<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.reservewatch</groupId>
    <artifactId>reservewatch-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>reservewatch-close</artifactId>
  <description>A close's accounting: amounts to book, exhibits and the pack, in plain Java</description>

  <dependencies>
    <dependency>
      <groupId>dev.reservewatch</groupId>
      <artifactId>reservewatch-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.reservewatch</groupId>
      <artifactId>reservewatch-actuarial</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.reservewatch</groupId>
      <artifactId>reservewatch-formats</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
