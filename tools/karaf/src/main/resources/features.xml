<?xml version="1.0" encoding="UTF-8"?>
<features name="namemap-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
  <feature name="namemap-core" version="${project.version}" description="The registry, configured mappers and shell commands, with no plugin">
    <feature>scr</feature>
    <config name="org.apache.karaf.command.acl.namemap" append="true">
      # These commands take a definition, which can run scripts and read files.
      map = admin
      explain = admin
    </config>
    <bundle>mvn:org.namemap/namemap-api/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-xml/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-osgi/${project.version}</bundle>
  </feature>
  <feature name="namemap" version="${project.version}" description="The usual mappers and filters, and the JDK regexp engine">
    <feature>namemap-core</feature>
    <bundle>mvn:org.namemap/namemap-mapper-identity/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-flatten/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-merge/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-glob/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-package/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-unpackage/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-regexp/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-cutdirs/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-case/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-part/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-composite/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-chained/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-firstmatch/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-checked/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mapper-filter/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-filters/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-regexp-jdk/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-mappers/${project.version}</bundle>
  </feature>
  <feature name="namemap-files" version="${project.version}" description="The Java API to copy and move trees of files">
    <bundle>mvn:org.namemap/namemap-api/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-files/${project.version}</bundle>
  </feature>
  <feature name="namemap-oro" version="${project.version}" description="The ORO regexp engine">
    <feature>namemap-core</feature>
    <bundle>mvn:org.namemap/namemap-regexp-oro/${project.version}</bundle>
  </feature>
  <feature name="namemap-jakarta" version="${project.version}" description="The Jakarta regexp engine">
    <feature>namemap-core</feature>
    <bundle>mvn:org.namemap/namemap-regexp-jakarta/${project.version}</bundle>
  </feature>
  <feature name="namemap-scripting" version="${project.version}" description="Script mappers and filters, with JavaScript, BeanShell, JSR 223 and BSF">
    <feature>namemap-core</feature>
    <bundle>mvn:org.namemap/namemap-mapper-script/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-script-javascript/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-script-beanshell/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-script-jsr223/${project.version}</bundle>
    <bundle>mvn:org.namemap/namemap-script-bsf/${project.version}</bundle>
  </feature>
</features>
