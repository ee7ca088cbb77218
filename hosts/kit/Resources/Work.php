<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Closure;
use Lodger\Forms\Schema;

/**
 * What an action does on the server, and for whom.
 *
 * @internal
 */
final class Work
{
    public ?Closure $run = null;
    public ?Closure $when = null;
    public ?Closure $href = null;
    public ?Closure $message = null;
    public ?string $capability = null;
    public Schema $schema;

    /** @var 'view'|'change' */
    public string $ability = 'change';

    /** @var array<string, mixed> */
    public array $sets = [];

    /** @var list<'row'|'bulk'|'page'> */
    public array $places = ['row'];

    public function __construct()
    {
        $this->schema = new Schema();
    }

    public function isOnServer(): bool
    {
        return $this->run !== null || $this->sets !== [];
    }
}
