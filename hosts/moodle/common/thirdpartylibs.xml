<?xml version="1.0"?>
<libraries>
    <library>
        <location>lodger</location>
        <name>Lodger</name>
        <description>Draws the admin pages. lodger/assets/THIRD-PARTY-LICENSES.md lists the libraries bundled in it.</description>
        <version>LODGER_VERSION</version>
        <license>MIT</license>
    </library>
</libraries>
