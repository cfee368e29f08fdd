<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crosswind</groupId>
    <artifactId>crosswind</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>crosswind-storage</artifactId>
  <dependencies>
    <dependency>
      <groupId>org.crosswind</groupId>
      <artifactId>crosswind-game</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <!-- 2.5.252 can lose synced commits in a crash, which H2StoreTest shows. -->
      <version>2.4.240</version>
    </dependency>
    <dependency>
      <groupId>org.crosswind</groupId>
      <artifactId>crosswind-content</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.crosswind</groupId>
      <artifactId>crosswind-game</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
