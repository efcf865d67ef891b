<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>chat.parlor</groupId>
    <artifactId>parlor-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>examples</artifactId>
  <description>Programs that embed Parlor.</description>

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
    </dependency>
    <!-- For the Javalin host. -->
    <dependency>
      <groupId>chat.parlor</groupId>
      <artifactId>adapter-http-javalin</artifactId>
    </dependency>
    <dependency>
      <groupId>chat.parlor</groupId>
      <artifactId>adapter-ws</artifactId>
    </dependency>
    <dependency>
      <groupId>chat.parlor</groupId>
      <artifactId>web-client</artifactId>
    </dependency>
  </dependencies>
</project>
