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
  <artifactId>primacy-cli</artifactId>
  <name>Primacy command</name>
  <description>The primacy command and the reproduction report.</description>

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
      <artifactId>primacy-explorer</artifactId>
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
      <artifactId>primacy-listelos</artifactId>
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
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <exclusions>
        <!-- Only needed to ask the terminal for its width, which the command does not do. -->
        <exclusion>
          <groupId>org.jline</groupId>
          <artifactId>jline-native</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/primacy.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.primacy.cli.Main</mainClass>
                  <manifestEntries>
                    <!-- For VectorModule. -->
                    <Add-Exports>java.base/jdk.internal.module</Add-Exports>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer" />
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer">
                  <addHeader>false</addHeader>
                  <projectName>Primacy</projectName>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <!-- Each of EMF's jars keeps its messages under this one name. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>plugin.properties</resource>
                </transformer>
              </transformers>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <!-- Eclipse signs its jars, and no signature holds for a merged one. -->
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
