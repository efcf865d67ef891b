<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>module-path</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>The jars with which .ci/examples compiles and runs HelloRoom as a named module.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>chat.parlor</groupId>
        <artifactId>parlor-bom</artifactId>
        <version>0.1.0-SNAPSHOT</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>chat.parlor</groupId>
      <artifactId>chat-application</artifactId>
    </dependency>
    <dependency>
      <groupId>chat.parlor</groupId>
      <artifactId>adapter-persistence-jdbi</artifactId>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>2.3.232</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.9.0</version>
      </plugin>
    </plugins>
  </build>
</project>
