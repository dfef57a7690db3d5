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
  <artifactId>primacy-kernel</artifactId>
  <name>Primacy kernel</name>
  <description>Layers, pathways, learning laws, integrators, probes and snapshots.</description>

  <properties>
    <vector.tests>**/*LoopsTest.java</vector.tests>
    <pitest.version>1.30.2</pitest.version>
    <mutated>dev.primacy.kernel.*</mutated>
    <threads>2</threads>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
      <version>1.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pitest</groupId>
      <artifactId>pitest</artifactId>
      <version>${pitest.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The same tests with the Vector API. Without -Dprimacy.long, only those of large loops. -->
          <execution>
            <id>with-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-Xmx1g -XX:+UseSerialGC --add-modules=jdk.incubator.vector</argLine>
              <includes>
                <include>${vector.tests}</include>
              </includes>
              <reportNameSuffix>vectors</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- mvn -Dquick -pl core/kernel test-compile pitest:mutationCoverage -->
      <plugin>
        <groupId>org.pitest</groupId>
        <artifactId>pitest-maven</artifactId>
        <version>${pitest.version}</version>
        <configuration>
          <targetClasses>${mutated}</targetClasses>
          <targetTests>dev.primacy.kernel.*</targetTests>
          <parseSurefireArgLine>false</parseSurefireArgLine>
          <jvmArgs>
            <arg>-Xmx1g</arg>
            <arg>-XX:+UseSerialGC</arg>
            <arg>--add-modules=jdk.incubator.vector</arg>
            <!-- Each mutant would wake the optimizing compiler anew, for tests too short to gain. -->
            <arg>-XX:Tier4InvocationThreshold=5000000</arg>
            <arg>-XX:Tier4CompileThreshold=10000000</arg>
            <arg>-XX:Tier4BackEdgeThreshold=10000000</arg>
            <arg>-Djqwik.database=</arg>
            <arg>-Djqwik.reporting.onlyfailures=true</arg>
            <arg>-Djqwik.tries.default=20</arg>
            <arg>-Djqwik.shrinking.default=OFF</arg>
          </jvmArgs>
          <threads>${threads}</threads>
          <timeoutConstant>3000</timeoutConstant>
          <mutationThreshold>85</mutationThreshold>
          <outputFormats>HTML,CSV</outputFormats>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>long-tests</id>
      <activation>
        <property>
          <name>primacy.long</name>
        </property>
      </activation>
      <properties>
        <vector.tests>**/*Test.java</vector.tests>
      </properties>
    </profile>
  </profiles>
</project>
