<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.namemap</groupId>
  <artifactId>namemap-parent</artifactId>
  <version>0.4.0</version>
  <packaging>pom</packaging>
  <description>Maps source file names to target file names with Ant's mapper vocabulary, without Ant.</description>

  <modules>
    <module>tools/bom</module>
    <module>api</module>
    <module>plugin-kit/testkit</module>
    <module>regexp-jdk</module>
    <module>builtin-mappers/identity</module>
    <module>builtin-mappers/flatten</module>
    <module>builtin-mappers/merge</module>
    <module>builtin-mappers/glob</module>
    <module>builtin-mappers/package</module>
    <module>builtin-mappers/unpackage</module>
    <module>builtin-mappers/regexp</module>
    <module>builtin-mappers/cutdirs</module>
    <module>builtin-mappers/case</module>
    <module>builtin-mappers/part</module>
    <module>builtin-mappers/composite</module>
    <module>builtin-mappers/chained</module>
    <module>builtin-mappers/firstmatch</module>
    <module>builtin-mappers/checked</module>
    <module>builtin-mappers/filter</module>
    <module>runtime/xml</module>
    <module>filters</module>
    <module>regexp-oro</module>
    <module>regexp-jakarta</module>
    <module>builtin-mappers/all</module>
    <module>builtin-mappers/script</module>
    <module>scripting/javascript</module>
    <module>scripting/beanshell</module>
    <module>scripting/jsr223</module>
    <module>scripting/bsf</module>
    <module>runtime/loader</module>
    <module>tools/files</module>
    <module>runtime/osgi</module>
    <module>plugin-kit/testkit-hosts</module>
    <module>plugin-kit/maven-plugin</module>
    <module>tools/felix</module>
    <module>tools/cli</module>
    <module>tools/ant</module>
    <module>tools/maven</module>
    <module>plugin-kit/archetype</module>
    <module>tools/karaf</module>
    <module>tools/repository</module>
    <module>integration-tests/samples/strip-version</module>
    <module>integration-tests/samples/content-hash</module>
    <module>integration-tests/samples/strip-accents</module>
    <module>integration-tests/samples/gnu-regexp</module>
    <module>integration-tests/samples/rules-app</module>
    <module>integration-tests/fixtures</module>
    <module>integration-tests/suite</module>
    <module>integration-tests/osgi</module>
    <module>integration-tests/benchmarks</module>
    <module>integration-tests/fuzz</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- A fixed time stamp makes the jars reproducible. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <formatter.version>1.28.0</formatter.version>
    <jmh.version>1.37</jmh.version>
    <errorprone.options>-XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/generated-sources/.*</errorprone.options>

    <skipPitest>true</skipPitest>
    <!-- A test's JVM ends before the optimising compiler or a concurrent collector would pay off. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>

    <!-- What a module says about itself. Its name is also its bundle symbolic name and root package. -->
    <module.name>${project.artifactId}</module.name>
    <osgi.exports/>
    <!-- Packages that are exported to our own bundles alone, and are not API. -->
    <osgi.shared/>
    <osgi.imports>*</osgi.imports>
    <!-- A plugin turns this off; the test kit's Registrar then writes its services files and capabilities. -->
    <registrar.skip>true</registrar.skip>
    <osgi.provides>$[def;namemap.capabilities]</osgi.provides>
    <!-- What a resolver must add for the bundle to be of use. With effective:=active the framework ignores it. -->
    <osgi.requires/>
    <!-- Libraries that the bundle carries as nested jars, in bnd's -includeresource syntax. -->
    <osgi.nested/>
    <!-- A library that the module embeds, and its root package; see maven-shade-plugin below. -->
    <embedded.artifact/>
    <embedded.package/>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-bom</artifactId><version>${project.version}</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>com.example</groupId><artifactId>strip-version</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>com.example</groupId><artifactId>content-hash</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>com.example</groupId><artifactId>strip-accents</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>com.example</groupId><artifactId>gnu-engine</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-fixtures</artifactId><version>${project.version}</version></dependency>

      <!-- Libraries -->
      <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.1</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId><version>8.1.0</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><version>8.0.0</version></dependency>
      <!-- bnd requires a runtime as new as these annotations. -->
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.4.0</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.metatype.annotations</artifactId><version>1.4.1</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.cm</artifactId><version>1.6.1</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.log</artifactId><version>1.5.0</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId><version>7.0.5</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.12</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.configadmin</artifactId><version>1.9.26</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.fileinstall</artifactId><version>3.7.4</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.runtime</artifactId><version>1.1.6</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.shell</artifactId><version>1.1.4</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.command</artifactId><version>1.1.2</version></dependency>
      <dependency><groupId>oro</groupId><artifactId>oro</artifactId><version>2.0.8</version></dependency>
      <dependency><groupId>jakarta-regexp</groupId><artifactId>jakarta-regexp</artifactId><version>1.4</version></dependency>
      <dependency><groupId>org.mozilla</groupId><artifactId>rhino</artifactId><version>1.9.1</version></dependency>
      <dependency><groupId>org.apache-extras.beanshell</groupId><artifactId>bsh</artifactId><version>2.0b6</version></dependency>
      <dependency><groupId>bsf</groupId><artifactId>bsf</artifactId><version>2.4.0</version></dependency>
      <dependency><groupId>commons-logging</groupId><artifactId>commons-logging</artifactId><version>1.4.0</version></dependency>
      <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
      <dependency><groupId>org.apache.ant</groupId><artifactId>ant</artifactId><version>1.10.18</version></dependency>
      <dependency><groupId>org.codehaus.plexus</groupId><artifactId>plexus-io</artifactId><version>3.5.1</version></dependency>

      <!-- Tests and benchmarks -->
      <dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version></dependency>
      <dependency><groupId>com.google.jimfs</groupId><artifactId>jimfs</artifactId><version>1.3.2</version></dependency>
      <dependency><groupId>com.h2database</groupId><artifactId>h2</artifactId><version>2.2.224</version></dependency>
      <dependency><groupId>gnu-regexp</groupId><artifactId>gnu-regexp</artifactId><version>1.1.4</version></dependency>
      <dependency><groupId>org.apache.groovy</groupId><artifactId>groovy-jsr223</artifactId><version>5.1.3</version></dependency>
      <dependency><groupId>org.mozilla</groupId><artifactId>rhino-engine</artifactId><version>1.9.1</version></dependency>
      <dependency><groupId>org.apache.maven</groupId><artifactId>maven-ant-tasks</artifactId><version>2.1.3</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.24.300</version></dependency>
      <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.resolve</artifactId><version>7.4.0</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.log</artifactId><version>1.3.0</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.metatype</artifactId><version>1.2.4</version></dependency>
      <dependency><groupId>org.ops4j.pax.exam</groupId><artifactId>pax-exam-junit4</artifactId><version>4.14.0</version></dependency>
      <dependency><groupId>org.ops4j.pax.exam</groupId><artifactId>pax-exam-container-native</artifactId><version>4.14.0</version></dependency>
      <dependency><groupId>org.ops4j.pax.exam</groupId><artifactId>pax-exam-link-assembly</artifactId><version>4.14.0</version></dependency>
      <dependency><groupId>javax.inject</groupId><artifactId>javax.inject</artifactId><version>1</version></dependency>
      <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>1.7.36</version></dependency>
      <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>1.7.36</version></dependency>
      <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
      <dependency><groupId>com.code-intelligence</groupId><artifactId>jazzer</artifactId><version>0.30.0</version></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-assembly-plugin</artifactId><version>3.8.0</version></plugin>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin>
          <!-- Gives integration tests their jars as files, with neither "mvn install" nor the network. -->
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
          <executions>
            <execution>
              <id>jars</id>
              <phase>pre-integration-test</phase>
              <goals>
                <goal>copy-dependencies</goal>
              </goals>
              <configuration>
                <outputDirectory>${project.build.directory}/jars</outputDirectory>
                <stripVersion>true</stripVersion>
                <overWriteReleases>true</overWriteReleases>
                <silent>true</silent>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <!-- The embedded libraries are no modules. -->
            <legacyMode>true</legacyMode>
            <sourceFileExcludes>
              <exclude>module-info.java</exclude>
              <exclude>**/jmh_generated/*</exclude>
            </sourceFileExcludes>
            <doclint>all,-missing</doclint>
            <detectOfflineLinks>false</detectOfflineLinks>
            <notimestamp>true</notimestamp>
            <quiet>true</quiet>
          </configuration>
        </plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.2.0</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin><groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.2</version></plugin>
        <plugin><groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId><version>3.6.4</version></plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <compilerArgs>
              <!-- The first invokedynamic concatenations cost the command line tens of milliseconds. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <environmentVariables>
              <XDG_STATE_HOME>${project.build.directory}/state</XDG_STATE_HOME>
            </environmentVariables>
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <environmentVariables>
              <XDG_STATE_HOME>${project.build.directory}/state</XDG_STATE_HOME>
              <XDG_CACHE_HOME>${project.build.directory}/cache</XDG_CACHE_HOME>
            </environmentVariables>
            <useModulePath>false</useModulePath>
            <systemPropertyVariables>
              <project.root>${maven.multiModuleProjectDirectory}</project.root>
              <project.version>${project.version}</project.version>
              <project.jars>${project.build.directory}/jars</project.jars>
            </systemPropertyVariables>
          </configuration>
          <executions>
            <execution>
              <id>default</id>
              <goals>
                <goal>integration-test</goal>
                <goal>verify</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <!-- Shading replaces the jar, and must not get its own output on the next build. -->
            <forceCreation>true</forceCreation>
          </configuration>
        </plugin>
        <plugin>
          <!--
            Embeds a library that is neither a module nor a bundle. Its classes move below the
            module's own package, so that they cannot clash with the application's copy.
          -->
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
          <executions>
            <execution>
              <goals>
                <goal>shade</goal>
              </goals>
              <configuration>
                <createDependencyReducedPom>false</createDependencyReducedPom>
                <artifactSet>
                  <excludes>
                    <exclude>org.namemap:namemap-api</exclude>
                  </excludes>
                </artifactSet>
                <filters>
                  <filter>
                    <artifact>*:*</artifact>
                    <excludes>
                      <exclude>module-info.class</exclude>
                    </excludes>
                  </filter>
                  <filter>
                    <artifact>${embedded.artifact}</artifact>
                    <excludes>
                      <exclude>META-INF/MANIFEST.MF</exclude>
                    </excludes>
                  </filter>
                </filters>
                <relocations>
                  <relocation>
                    <pattern>${embedded.package}</pattern>
                    <shadedPattern>${module.name}.embedded</shadedPattern>
                  </relocation>
                </relocations>
                <transformers>
                  <!-- Shading drops the module descriptor; this puts the compiler's back. -->
                  <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                    <resource>module-info.class</resource>
                    <file>${project.build.outputDirectory}/module-info.class</file>
                  </transformer>
                </transformers>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- Every module with Java sources is a bundle. -->
      <id>bundle</id>
      <activation>
        <file>
          <exists>src/main/java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <!-- bnd would take package versions from the last build's manifest. -->
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <execution>
                <id>last-manifest</id>
                <phase>initialize</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets>
                    <fileset>
                      <directory>${project.build.directory}</directory>
                      <includes>
                        <include>classes/META-INF/MANIFEST.MF</include>
                        <include>classes/OSGI-INF/**</include>
                        <!-- The distribution would keep the jars of an earlier version. -->
                        <include>namemap/*/*.jar</include>
                      </includes>
                    </fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>register</id>
                <phase>compile</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <skip>${registrar.skip}</skip>
                  <classpathScope>test</classpathScope>
                  <mainClass>org.namemap.testkit.Registrar</mainClass>
                  <arguments>
                    <argument>${project.build.outputDirectory}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-maven-plugin</artifactId>
            <version>7.4.0</version>
            <configuration>
              <bnd><![CDATA[
                -include: "-$[project.build.directory]/namemap.bnd"
                Bundle-SymbolicName: ${module.name}
                Implementation-Version: ${project.version}
                Import-Package: !org.jspecify.*,${osgi.imports}
                Provide-Capability: ${osgi.provides}
                Require-Capability: ${osgi.requires}
                -exportcontents: ${osgi.exports},${osgi.shared}
                -includeresource: ${osgi.nested}
                -noextraheaders: true
                -noimportjava: true
                -removeheaders: Private-Package
              ]]></bnd>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>bnd-process</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <archive>
                <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
              </archive>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- Formatting, lint and null checks. On unless -Dquick is given. -->
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <googleJavaFormat>
                  <version>${formatter.version}</version>
                </googleJavaFormat>
                <removeUnusedImports/>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-Xlint:all,-requires-automatic,-exports,-processing,-classfile,-path,-options</arg>
                <arg>-Werror</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xdoclint:all,-missing</arg>
                    <arg>-Xplugin:ErrorProne ${errorprone.options} -Xep:NullAway:ERROR -Xep:RequireExplicitNullMarking:ERROR -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne ${errorprone.options} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- No one version of google-java-format runs on both JDK 17 and JDK 25. -->
      <id>newer-jdk</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <formatter.version>1.30.0</formatter.version>
      </properties>
    </profile>

    <profile>
      <!-- mvn install also installs sources and Javadoc. They are made in that phase, so that mvn verify does not wait for them. -->
      <id>documented-install</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <executions>
              <execution><id>attach</id><phase>install</phase><goals><goal>jar-no-fork</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <executions>
              <execution><id>attach</id><phase>install</phase><goals><goal>jar</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-install-plugin</artifactId>
            <executions>
              <!-- The default execution would run before those two. -->
              <execution><id>default-install</id><phase>none</phase></execution>
              <execution><id>install-last</id><phase>install</phase><goals><goal>install</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- Adds the jars of sources and of Javadoc. -->
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <executions>
              <execution><id>attach</id><phase>package</phase><goals><goal>jar-no-fork</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <executions>
              <execution><id>attach</id><phase>package</phase><goals><goal>jar</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- Compares the exported packages with the jars in the folder -Dbaseline; see .ci/compare-api. -->
      <id>compare-api</id>
      <activation>
        <property>
          <name>baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${baseline}/${project.artifactId}.jar</path>
                </file>
              </oldVersion>
              <parameter>
                <!-- An empty list would mean every package. -->
                <includes>none,${osgi.exports}</includes>
                <!-- A subpackage of an exported package is internal. -->
                <includeExclusively>true</includeExclusively>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <ignoreMissingClasses>true</ignoreMissingClasses>
                <onlyModified>true</onlyModified>
                <overrideCompatibilityChangeParameters>
                  <!-- japicmp reports this even for a method with a default, as Explainer.close has. bnd's baselining checks it. -->
                  <overrideCompatibilityChangeParameter>
                    <compatibilityChange>METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE</compatibilityChange>
                    <binaryCompatible>true</binaryCompatible>
                    <sourceCompatible>true</sourceCompatible>
                    <semanticVersionLevel>MINOR</semanticVersionLevel>
                  </overrideCompatibilityChangeParameter>
                </overrideCompatibilityChangeParameters>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- Mutation testing of the modules that turn skipPitest off, each with its own tests. -->
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <mutationThreshold>85</mutationThreshold>
              <threads>2</threads>
              <timeoutConstant>1500</timeoutConstant>
              <outputFormats>HTML,CSV</outputFormats>
              <parseSurefireConfig>false</parseSurefireConfig>
              <excludedTestClasses>*.StepLimitTest</excludedTestClasses>
              <!-- The property tests run once for each mutant, so they are shorter. -->
              <jvmArgs>-Dcases=20000,-Druns=100,-Dbuilds=100,-Dsequences=10,-XX:TieredStopAtLevel=1,-XX:+UseSerialGC</jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- Runs the tests on a Windows JDK under Wine: mvn verify -Pwindows -Dwindows.jdk=DIR -->
      <id>windows</id>
      <properties>
        <it.test>WindowsTrial</it.test>
        <failsafe.failIfNoSpecifiedTests>false</failsafe.failIfNoSpecifiedTests>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <jvm>${maven.multiModuleProjectDirectory}/.ci/wine/bin/java</jvm>
              <!-- Wine's pipes do not carry Surefire's binary protocol. -->
              <forkNode implementation="org.apache.maven.plugin.surefire.extensions.SurefireForkNodeFactory"/>
              <environmentVariables>
                <WINDOWS_JDK>${windows.jdk}</WINDOWS_JDK>
              </environmentVariables>
              <!-- File operations are slow under Wine, so the random tests are shorter. -->
              <systemPropertyVariables>
                <builds>50</builds>
                <sequences>50</sequences>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- Builds the product alone, as the launcher does. -->
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>
  </profiles>
</project>
