<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.smallarea</groupId>
    <artifactId>smallarea-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.smallarea.knime</artifactId>
  <name>Small Area Estimation: KNIME Nodes</name>

  <properties>
    <generated.sources>${project.build.directory}/generated-sources/nodes</generated.sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.smallarea</groupId>
      <artifactId>org.smallarea.nodes</artifactId>
    </dependency>
    <dependency>
      <groupId>org.smallarea</groupId>
      <artifactId>smallarea-knime-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.smallarea</groupId>
      <artifactId>smallarea-knime-generator</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.smallarea</groupId>
      <artifactId>smallarea-test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <id>generate-nodes</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.smallarea.generator.Generator</mainClass>
              <classpathScope>compile</classpathScope>
              <sourceRoot>${generated.sources}</sourceRoot>
              <arguments>
                <argument>${generated.sources}</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
