<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-script-beanshell</artifactId>
  <description>The script language "beanshell", embedded.</description>
  <properties>
    <module.name>org.namemap.script.beanshell</module.name>
    <registrar.skip>false</registrar.skip>
    <embedded.artifact>org.apache-extras.beanshell:bsh</embedded.artifact>
    <embedded.package>bsh</embedded.package>
    <osgi.imports>!bsh.*,*</osgi.imports>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-script</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.apache-extras.beanshell</groupId><artifactId>bsh</artifactId><optional>true</optional></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-reads=${module.name}=ALL-UNNAMED</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <configuration>
              <filters combine.children="append">
                <filter>
                  <artifact>${embedded.artifact}</artifact>
                  <excludes>
                    <exclude>bsh/commands/**</exclude>
                    <exclude>bsh/engine/**</exclude>
                    <exclude>bsh/servlet/**</exclude>
                    <exclude>bsh/util/**</exclude>
                    <exclude>META-INF/services/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <!-- Class names only: strings such as "bsh.system" name the interpreter's variables. -->
                  <includes>
                    <include>%regex[bsh/([a-z]+/)*[A-Z].*]</include>
                  </includes>
                </relocation>
                <relocation>
                  <!-- The class generator also names them inside descriptors, such as (Lbsh/This;)V. -->
                  <pattern>Lbsh/(?=[A-Z])</pattern>
                  <shadedPattern>Lorg/namemap/script/beanshell/embedded/</shadedPattern>
                  <rawString>true</rawString>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
