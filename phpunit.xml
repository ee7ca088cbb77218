<?xml version="1.0"?>
<phpunit
  bootstrap="hosts/kit/load.php"
  cacheResult="false"
  failOnDeprecation="true"
  failOnEmptyTestSuite="true"
  failOnNotice="true"
  failOnRisky="true"
  failOnWarning="true"
  displayDetailsOnTestsThatTriggerDeprecations="true"
  displayDetailsOnTestsThatTriggerNotices="true"
  displayDetailsOnTestsThatTriggerWarnings="true"
>
  <testsuites>
    <testsuite name="kit">
      <directory>test/kit</directory>
    </testsuite>
  </testsuites>
</phpunit>
