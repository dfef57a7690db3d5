<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.primacy</groupId>
    <artifactId>primacy-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>primacy-listelos</artifactId>
  <name>Primacy lisTELOS</name>
  <description>The lisTELOS model of Silver, Grossberg, Bullock, Histed and Miller (2012).</description>

  <dependencies>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-kernel</artifactId>
    </dependency>
  </dependencies>
</project>
