<?php

// Gives each block and layout with every option set, to any depth, from the methods' own types.

declare(strict_types=1);

namespace Lodger;

use ReflectionClass;
use ReflectionMethod;
use ReflectionParameter;

$sample = static function (ReflectionMethod $method, ReflectionParameter $parameter, int $depth) use (&$filled): mixed {
    $type = (string) $parameter->getType();
    preg_match("/@param ([^$]*)\\\${$parameter->name}\\b/", (string) $method->getDocComment(), $tag);
    $doc = $tag[1] ?? '';
    preg_match("/'([\\w-]+)'/", $doc, $word);
    preg_match('/Lodger\\\\(Parts\\\\\w+|Column|Filter)/', $type, $class);
    $item = preg_match('/array<([A-Z]\w+)/', $doc, $inner) ? __NAMESPACE__ . "\\Parts\\$inner[1]" : null;
    $action = ['id' => 'go', 'label' => 'Go', 'href' => '/go'];
    return match (true) {
        // The variant that reads `options`.
        $method->class === Column::class && $method->name === 'variant' => 'select',
        $word !== [] => $type === 'array' ? ['a' => $word[1]] : $word[1],
        $class !== [] => $depth > 4 ? null : $filled($class[0], $depth + 1),
        $item !== null => ['a' => $filled($item, $depth + 1)],
        str_contains($type, 'AnyLayout') => null,
        $parameter->name === 'fields' => ['key' => 'a', 'component' => 'text'],
        preg_match('/action|cta/i', $parameter->name) && str_contains($type, 'JsonSerializable') => $action,
        str_contains($type, 'JsonSerializable') => Block::markdownPanel(uniqid('', true)),
        str_contains($type, 'string'), $type === 'mixed' => $parameter->name === 'key' ? uniqid('', true) : 'a',
        str_contains($type, 'bool') => true,
        str_contains($type, 'int') => 2000,
        str_contains($type, 'iterable'), str_contains($type, 'Traversable') => [['id' => 1]],
        in_array($parameter->name, ['capabilities', 'roles', 'keys', 'operators'], true) => ['a'],
        default => ['a' => 'b'],
    };
};

$filled = static function (string $class, int $depth = 0) use ($sample): object {
    $call = static fn (?object $built, ReflectionMethod $method): object => $method->invoke(
        $built,
        ...array_map(static fn ($parameter) => $sample($method, $parameter, $depth), $method->getParameters()),
    );
    $methods = (new ReflectionClass($class))->getMethods(ReflectionMethod::IS_PUBLIC);
    $others = '/^(with|data|meta|toData|jsonSerialize|lazyProp|custom.*)$/';
    $options = array_filter($methods, static fn ($method) => !$method->isStatic() && !preg_match($others, $method->name));
    return array_reduce($options, $call, $call(null, current(array_filter($methods, static fn ($method) => $method->isStatic()))));
};

$allOf = static fn (string $class): array => array_map(
    static fn (ReflectionMethod $method): object => $filled((string) $method->getReturnType()),
    array_filter((new ReflectionClass($class))->getMethods(), static fn ($method): bool => $method->name !== 'custom'),
);

return array_values(array_map(
    static fn (object $layout): array => (new Page($filled(Contract::class)->layout($layout->content($allOf(Block::class)))))
        ->props('all'),
    $allOf(Layout::class),
));
