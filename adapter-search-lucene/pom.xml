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

  <artifactId>adapter-search-lucene</artifactId>
  <description>A Lucene search index, for Parlor on H2.</description>

  <properties>
    <module.name>chat.parlor.lucene</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>chat.parlor</groupId>
      <artifactId>chat-application</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
    </dependency>
    <dependency>
      <groupId>chat.parlor</groupId>
      <artifactId>chat-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>chat.parlor</groupId>
      <artifactId>adapter-persistence-jdbi</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
