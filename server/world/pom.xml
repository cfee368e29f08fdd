<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crosswind</groupId>
    <artifactId>crosswind</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>crosswind-world</artifactId>
  <dependencies>
    <dependency>
      <groupId>org.crosswind</groupId>
      <artifactId>crosswind-content</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.crosswind</groupId>
      <artifactId>crosswind-content</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
