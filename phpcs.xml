<?xml version="1.0"?>
<ruleset name="Lodger">
  <file>hosts</file>
  <file>test/wordpress</file>
  <arg name="extensions" value="php"/>
  <arg value="s"/>

  <rule ref="PSR12"/>
  <rule ref="Generic.PHP.RequireStrictTypes"/>
  <rule ref="Generic.PHP.Syntax"/>
</ruleset>
