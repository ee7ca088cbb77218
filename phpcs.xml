<?xml version="1.0"?>
<ruleset name="Lodger">
  <file>hosts</file>
  <file>test</file>
  <!-- Signatures under Moodle's own names. -->
  <exclude-pattern>test/kit/stubs/*</exclude-pattern>
  <arg name="extensions" value="php"/>
  <arg value="s"/>

  <!-- Moodle's plugins follow Moodle's own style, which differs from PSR-12 in names, braces and line length. -->
  <rule ref="PSR12">
    <exclude-pattern>hosts/moodle/*</exclude-pattern>
  </rule>
  <rule ref="Generic.Files.LineLength">
    <properties>
      <property name="lineLimit" value="132"/>
    </properties>
  </rule>
  <rule ref="Generic.Functions.OpeningFunctionBraceKernighanRitchie">
    <include-pattern>hosts/moodle/*</include-pattern>
  </rule>
  <rule ref="Generic.PHP.RequireStrictTypes"/>
  <rule ref="Generic.PHP.Syntax"/>
</ruleset>
