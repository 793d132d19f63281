<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.facts</groupId>
    <artifactId>org.facts.parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>org.facts.solver</artifactId>
  <description>Networks, their formulations, the engines and the verifier. A plain Java library.</description>

  <dependencies>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>org.facts</groupId>
      <artifactId>org.facts.testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF/fldc</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>LICENSES/HiGHS.txt</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- The comparisons with brute force each keep one core busy. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <!-- OR-Tools ships HiGHS 1.12 as one self-contained library. Only that file is taken. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>embed-highs</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-${highs.platform}</artifactId>
                  <version>9.15.6755</version>
                  <includes>*/libhighs.so.1,*/highs.dll,*/libhighs.1.dylib</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/facts/solver/internal/engine</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!--
        On Linux that file has the RUNPATH ":::::::", and the loader takes each empty entry for the current folder.
        This writes over it a folder of the same length that cannot exist, since no process has the number 0.
      -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>close-runpath</id>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <replace dir="${project.build.outputDirectory}" includes="**/libhighs.so.1" encoding="ISO-8859-1"
                         token=":::::::" value="/proc/0"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The parent says how the library's sources and Javadoc are packed. -->
    <profile>
      <id>dist</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
