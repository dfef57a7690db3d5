<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this must not pin the versions of anyone else's libraries. -->
  <groupId>dev.primacy</groupId>
  <artifactId>primacy-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <name>Primacy BOM</name>
  <description>One version for every Primacy library.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-kernel</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-plot</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-explorer</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-store</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-masking-field</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-cartword</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-speech</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-listelos</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-list-parse</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-circuits</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-lexicon</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-experiments</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-rivals</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.primacy</groupId>
        <artifactId>primacy-figures</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
      </plugin>
      <!-- Only so that "mvn spotless:apply" finds the plugin in every module. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
