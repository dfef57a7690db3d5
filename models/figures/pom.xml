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
  <artifactId>primacy-figures</artifactId>
  <name>Primacy figures</name>
  <description>The standard plots of each model.</description>

  <dependencies>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-plot</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-store</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-masking-field</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-cartword</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-speech</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-list-parse</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-listelos</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-experiments</artifactId>
    </dependency>
  </dependencies>
</project>
