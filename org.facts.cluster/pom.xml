<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.facts</groupId>
    <artifactId>org.facts.parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>org.facts.cluster</artifactId>
  <description>Studies on Apache Spark.</description>

  <properties>
    <command.jar>${project.basedir}/../org.facts.cli/target/fldc.jar</command.jar>
    <!-- Holds fldc-spark.jar, Spark's own jars, and driver.jar, which joins them. -->
    <spark.folder>${project.build.directory}/spark</spark.folder>
    <archive.name>fldc-cluster-${project.version}-${highs.platform}</archive.name>
    <untested>**/ArchiveIT.java</untested>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.facts</groupId>
      <artifactId>org.facts.solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <exclusions>
        <!-- The databases of the history server and the shuffle service, and the bridge to Python. -->
        <exclusion><groupId>org.fusesource.leveldbjni</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>net.sf.py4j</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>net.razorvine</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.rocksdb</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <!-- Has the command built first. Its libraries come with its jar, and must not mix with Spark's. -->
    <dependency>
      <groupId>org.facts</groupId>
      <artifactId>org.facts.cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.facts</groupId>
      <artifactId>org.facts.testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>list-libraries</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.facts,net.java.dev.jna</excludeGroupIds>
              <outputFile>${project.build.directory}/libraries.classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The jar that executors get: the command and this module. Spark's libraries come first on their class path, so
           those of which a distribution of Spark has another version get other names. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/fldc-spark.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>org.facts:org.facts.cluster</include>
                </includes>
              </artifactSet>
              <extraJars>
                <extraJar>${command.jar}</extraJar>
              </extraJars>
              <relocations>
                <relocation><pattern>com.fasterxml.</pattern><shadedPattern>fldc.com.fasterxml.</shadedPattern></relocation>
                <relocation><pattern>com.google.</pattern><shadedPattern>fldc.com.google.</shadedPattern></relocation>
                <relocation><pattern>org.antlr.</pattern><shadedPattern>fldc.org.antlr.</shadedPattern></relocation>
                <relocation><pattern>org.apache.commons.</pattern><shadedPattern>fldc.org.apache.commons.</shadedPattern></relocation>
                <relocation><pattern>org.slf4j.</pattern><shadedPattern>fldc.org.slf4j.</shadedPattern></relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.facts.cli.Main</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- A file is only ever replaced whole, so a build cannot break a running study. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>lay-out-spark</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <loadfile property="libraries" srcFile="${project.build.directory}/libraries.classpath"/>
                <sync todir="${spark.folder}/jars">
                  <mappedresources>
                    <path path="${libraries}"/>
                    <flattenmapper/>
                  </mappedresources>
                </sync>
                <manifestclasspath property="spark.jars" jarfile="${spark.folder}/driver.jar">
                  <classpath>
                    <fileset dir="${spark.folder}/jars"/>
                  </classpath>
                </manifestclasspath>
                <jar destfile="${project.build.directory}/driver.jar">
                  <manifest>
                    <attribute name="Main-Class" value="org.facts.cli.Main"/>
                    <attribute name="Class-Path" value="${spark.jars} fldc-spark.jar"/>
                    <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
                    <!-- As org.apache.spark.launcher.JavaModuleOptions lists them. -->
                    <attribute name="Add-Opens" value="java.base/java.lang java.base/java.lang.invoke
                      java.base/java.lang.reflect java.base/java.io java.base/java.net java.base/java.nio java.base/java.util
                      java.base/java.util.concurrent java.base/java.util.concurrent.atomic java.base/jdk.internal.ref
                      java.base/sun.nio.ch java.base/sun.nio.cs java.base/sun.security.action java.base/sun.util.calendar
                      java.security.jgss/sun.security.krb5"/>
                  </manifest>
                </jar>
                <move todir="${spark.folder}">
                  <filelist dir="${project.build.directory}" files="fldc-spark.jar,driver.jar"/>
                </move>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <excludes>
            <exclude>${untested}</exclude>
          </excludes>
          <systemPropertyVariables>
            <fldc.root>${maven.multiModuleProjectDirectory}</fldc.root>
            <fldc.archive>${project.build.directory}/${archive.name}.tar.gz</fldc.archive>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The command's archive with Spark in it, and its test. -->
    <profile>
      <id>dist</id>
      <properties>
        <untested>none</untested>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.7.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/main/assembly/cluster.xml</descriptor>
                  </descriptors>
                  <formats>
                    <format>tar.gz</format>
                    <format>zip</format>
                  </formats>
                  <finalName>${archive.name}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                  <tarLongFileMode>posix</tarLongFileMode>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- A jar for another machine must not become the one that ./fldc runs. -->
    <profile>
      <id>for-another-platform</id>
      <activation>
        <property>
          <name>highs.platform</name>
        </property>
      </activation>
      <properties>
        <command.jar>${project.basedir}/../org.facts.cli/target/fldc-${highs.platform}.jar</command.jar>
        <spark.folder>${project.build.directory}/spark-${highs.platform}</spark.folder>
      </properties>
    </profile>
  </profiles>
</project>
