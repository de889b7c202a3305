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
  <artifactId>toolchain</artifactId>
  <description>The bootstrap driver and the hop command</description>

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
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <version>4.6.0</version>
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
      <groupId>com.approvaltests</groupId>
      <artifactId>approvaltests</artifactId>
      <version>32.2.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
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
      <resource>
        <directory>src/main/notice</directory>
        <targetPath>META-INF</targetPath>
      </resource>
      <resource>
        <directory>${hopstrap.root}</directory>
        <targetPath>META-INF/hopstrap</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <outputFile>${project.build.directory}/hop.jar</outputFile>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
                <!-- Commons Lang brings the same text. -->
                <filter>
                  <artifact>org.apache.commons:commons-text</artifact>
                  <excludes>
                    <exclude>META-INF/LICENSE.txt</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>hopstrap.toolchain.cli.Hop</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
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
