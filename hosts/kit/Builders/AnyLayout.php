<?php

declare(strict_types=1);

namespace Lodger\Builders;

use JsonSerializable;

/** What the methods of `Layout` give. */
interface AnyLayout extends JsonSerializable
{
}
