<?php

declare(strict_types=1);

namespace Lodger;

use Lodger\Sql\Database;

/**
 * Where a host keeps things, and how it makes them safe to keep.
 *
 * @internal
 */
interface Storage
{
    public function database(): Database;

    public function files(): Files;

    /** By the host's own cleaner. */
    public function cleanHtml(string $html): string;

    /** A hash that only this site can make. */
    public function sign(string $text): string;

    /** The MIME type that the host gives a file of this name. */
    public function typeOfName(string $fileName): string;

    /**
     * @param string $name Empty for the site's own settings.
     * @param list<string> $keys
     * @return array<string, mixed> Those that are set.
     */
    public function readSettings(string $name, array $keys): array;

    /** @param array<string, mixed> $values */
    public function writeSettings(string $name, array $values): void;
}
