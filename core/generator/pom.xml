<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.breakwater</groupId>
    <artifactId>breakwater</artifactId>
    <version>2.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>breakwater-generator</artifactId>
  <description>Writes the classes of the journal's messages from their schemas, during the build</description>
</project>
