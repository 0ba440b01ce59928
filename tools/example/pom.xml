<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project. It has no parent, and needs "mvn install" to have been run in Breakwater's checkout. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>embedded-exchange</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.breakwater</groupId>
      <artifactId>breakwater-sequencer</artifactId>
      <version>2.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.breakwater</groupId>
      <artifactId>breakwater-replay</artifactId>
      <version>2.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.breakwater</groupId>
      <artifactId>breakwater-server</artifactId>
      <version>2.0.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Any SLF4J provider will do. This one prints nothing. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- Optional. It quiets Java 24 and later about Chronicle's native access and its use of Unsafe. -->
          <argLine>--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
