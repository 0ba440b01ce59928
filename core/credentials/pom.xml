<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.breakwater</groupId>
    <artifactId>breakwater</artifactId>
    <version>2.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>breakwater-credentials</artifactId>
  <description>Salted password hashes, for the ports and the console</description>

  <dependencies>
    <dependency>
      <groupId>org.breakwater</groupId>
      <artifactId>breakwater-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
