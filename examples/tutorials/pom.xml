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
  <artifactId>primacy-tutorials</artifactId>
  <name>Primacy tutorials</name>
  <description>Short programs from which the manual cuts its snippets.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-kernel</artifactId>
    </dependency>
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
      <artifactId>primacy-circuits</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-lexicon</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-experiments</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-rivals</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-figures</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.primacy</groupId>
      <artifactId>primacy-testkit</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Runs one program: mvn -q compile -Dquick -Dtutorial=FirstLayer [-Dfolder=FOLDER] -->
    <profile>
      <id>tutorial</id>
      <activation>
        <property>
          <name>tutorial</name>
        </property>
      </activation>
      <properties>
        <folder>target/tutorials</folder>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${session.executionRootDirectory}</workingDirectory>
                  <arguments>
                    <argument>-Djava.awt.headless=true</argument>
                    <argument>-classpath</argument>
                    <classpath />
                    <argument>dev.primacy.tutorials.${tutorial}</argument>
                    <argument>${folder}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
