<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pbls</groupId>
    <artifactId>pbls-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pbls-searchkit</artifactId>
  <name>pbls helpers for running components, linked into the bundles that use it</name>
</project>
