<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>hopstrap</groupId>
    <artifactId>hopstrap</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>engine</artifactId>
  <description>Compiles, builds, runs, watches and bootstraps, on bytes in memory</description>

  <dependencies>
    <dependency>
      <groupId>hopstrap</groupId>
      <artifactId>cpu6502</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hopstrap</groupId>
      <artifactId>osi-disk</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hopstrap</groupId>
      <artifactId>machines</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hopstrap</groupId>
      <artifactId>stage0-java</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hopstrap</groupId>
      <artifactId>stage0-extras</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.18</version>
    </dependency>
    <dependency>
      <groupId>com.approvaltests</groupId>
      <artifactId>approvaltests</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-tooling</artifactId>
      <version>${teavm.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The jar carries the styles of its pages, the self-hosted tools, and all 6502 sources. -->
      <resource>
        <directory>src/main/resources</directory>
        <targetPath>hopstrap/carried</targetPath>
      </resource>
      <resource>
        <directory>${hopstrap.root}</directory>
        <targetPath>hopstrap/carried</targetPath>
        <includes>
          <include>examples/**</include>
          <include>stage1-sources/**</include>
          <include>stage2-output/**</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- The tests of the hop command use the same rigs. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- `make fuzz` runs Jazzer before the tests. Images are slow, so they have a run of their own. -->
    <profile>
      <id>fuzz</id>
      <properties>
        <jazzer>
          -Xmx1g -XX:+UseSerialGC -Dhopstrap.root=../.. -classpath %classpath
          com.code_intelligence.jazzer.Jazzer --instrumentation_includes=hopstrap.** --trace=cov:cmp
          -max_total_time=${fuzz.seconds} -timeout=20
        </jazzer>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${hopstrap.root}/build/fuzz</workingDirectory>
              <classpathScope>test</classpathScope>
            </configuration>
            <executions>
              <execution>
                <id>sources</id>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>
                    ${jazzer} --target_class=hopstrap.toolchain.input.SourceFuzzer
                    -max_len=3000 sources
                  </commandlineArgs>
                </configuration>
              </execution>
              <!-- Counting in the loops over a track's bits would take nearly all the time. -->
              <execution>
                <id>images</id>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>
                    ${jazzer} --target_class=hopstrap.toolchain.input.ImageFuzzer
                    --instrumentation_excludes=hopstrap.disk.Track:hopstrap.disk.Frames
                    -max_len=257 images
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
