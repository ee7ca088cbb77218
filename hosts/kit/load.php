<?php

/** Loads this copy of the kit. Each plugin's copy has a namespace of its own, so two never meet. */

declare(strict_types=1);

namespace Lodger;

spl_autoload_register(static function (string $class): void {
    $prefix = __NAMESPACE__ . '\\';
    $file = __DIR__ . '/' . strtr(substr($class, strlen($prefix)), '\\', '/') . '.php';
    if (str_starts_with($class, $prefix) && is_file($file)) {
        require $file;
    }
});
