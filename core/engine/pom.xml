<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.breakwater</groupId>
    <artifactId>breakwater</artifactId>
    <version>2.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>breakwater-engine</artifactId>
  <description>The exchange's rules: inputs in, events out</description>

  <properties>
    <!-- These tests compute, and so do gain by the optimising compiler. -->
    <test.compilers>-XX:+TieredCompilation</test.compilers>
    <generated>${project.build.directory}/generated-sources/messages</generated>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.breakwater</groupId>
      <artifactId>breakwater-generator</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.openhft</groupId>
      <artifactId>chronicle-wire</artifactId>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Its version is given here, so that the older one in the jar stays as its library wants it. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.11.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Makes a class for each message of the journal. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>src/main/schemas</workingDirectory>
              <classpathScope>compile</classpathScope>
              <sourceRoot>${generated}</sourceRoot>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.breakwater.generator.Generator</argument>
                <argument>${generated}</argument>
                <argument>inputs.xml</argument>
                <argument>events.xml</argument>
                <argument>snapshot.xml</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Other modules test with the same random sessions. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
