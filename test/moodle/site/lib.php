<?php

declare(strict_types=1);

function local_lodgerplain_lodger_scope(array $scope, string $component): array
{
    return $scope + ['addedFor' => $component];
}
