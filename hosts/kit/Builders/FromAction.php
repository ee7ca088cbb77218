<?php

declare(strict_types=1);

namespace Lodger\Builders;

use JsonSerializable;
use Lodger\Json;

/** For an item that is an action with more fields. */
trait FromAction
{
    use Builder;

    /**
     * Starts from the action that the button runs.
     *
     * @param JsonSerializable|array<string, mixed> $action
     */
    public static function make(JsonSerializable|array $action): self
    {
        /** @var array<string, mixed> $fields */
        $fields = (array) Json::plain($action);
        return (new self())->with($fields);
    }
}
