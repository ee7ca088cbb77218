<?php

declare(strict_types=1);

namespace Lodger;

use Closure;
use DateTimeZone;
use LogicException;

/**
 * The app that is answering, for fields and stores, which are declared without one.
 *
 * @internal
 */
final class Current
{
    private static ?self $app = null;

    /**
     * @param Closure(): array<string, ?string> $site The `lodgerHost` prop.
     * @param Closure(): array<string, string> $strings
     */
    private function __construct(
        private readonly Host $host,
        private readonly Closure $site,
        private readonly Closure $strings,
    ) {
    }

    /**
     * @param Closure(): array<string, ?string> $site
     * @param Closure(): array<string, string> $strings
     */
    public static function use(Host $host, Closure $site, Closure $strings): void
    {
        self::$app = new self($host, $site, $strings);
    }

    public static function host(): Host
    {
        return self::app()->host;
    }

    public static function storage(): Storage
    {
        return self::host()->storage();
    }

    public static function site(string $name): ?string
    {
        return (self::app()->site)()[$name] ?? null;
    }

    public static function string(string $key): ?string
    {
        return (self::app()->strings)()[$key] ?? null;
    }

    /** The zone in which the user sees times. */
    public static function zone(): DateTimeZone
    {
        return new DateTimeZone(self::site('timeZone') ?: 'UTC');
    }

    private static function app(): self
    {
        return self::$app ?? throw new LogicException('Create the App before you use a form, a field or a store.');
    }
}
