<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-testkit-hosts</artifactId>
  <description>The test kit, with the hosts and built-in mappers that try a packaged plugin.</description>
  <properties>
    <module.name>org.namemap.testkit.hosts</module.name>
    <osgi.exports>org.namemap.testkit.hosts</osgi.exports>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>compile</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-loader</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mappers</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-osgi</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>junit</groupId><artifactId>junit</artifactId><scope>compile</scope></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>com.example</groupId><artifactId>strip-version</artifactId><scope>test</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
