<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pbls</groupId>
    <artifactId>pbls</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>pbls-run</artifactId>
  <packaging>pom</packaging>
  <name>pbls distribution and system tests</name>

  <modules>
    <module>repository</module>
    <module>dist</module>
    <module>jmh</module>
    <module>framework-tests</module>
    <module>process-tests</module>
  </modules>
</project>
