<?php

// Prints the kit's public classes and members, less those marked @internal.

declare(strict_types=1);

$kit = dirname(__DIR__, 2) . '/hosts/kit';
require "$kit/load.php";

$isPublic = static fn (Reflector $part): bool => !str_contains((string) $part->getDocComment(), '@internal');
foreach ([...glob("$kit/[A-Z]*.php"), ...glob("$kit/*/*.php")] as $file) {
    $class = new ReflectionClass('Lodger' . strtr(substr($file, strlen($kit), -4), '/', '\\'));
    if (!$isPublic($class)) {
        continue;
    }
    echo $class->name, "\n";
    foreach ([...class_parents($class->name), ...$class->getInterfaceNames()] as $parent) {
        echo $isPublic(new ReflectionClass($parent)) ? "  is $parent\n" : '';
    }
    // With those that it inherits from the kit, so that a member may move to a parent.
    $isOwn = static fn ($member): bool => str_starts_with($member->class, 'Lodger\\') && $isPublic($member);
    foreach (array_filter($class->getProperties(ReflectionProperty::IS_PUBLIC), $isOwn) as $property) {
        echo "  \${$property->name}: {$property->getType()}\n";
    }
    foreach (array_filter($class->getMethods(ReflectionMethod::IS_PUBLIC), $isOwn) as $method) {
        $parameters = preg_replace('/^Parameter #\d+ \[ <\w+> (.*) \]$/', '$1', $method->getParameters());
        $start = $method->isStatic() ? 'static ' : '';
        echo "  $start{$method->name}(", implode(', ', $parameters), '): ', $method->getReturnType() ?? 'void', "\n";
    }
}
