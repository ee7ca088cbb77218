<?php

declare(strict_types=1);

namespace Lodger\Tests;

use Lodger\Secrets;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class SecretsTest extends TestCase
{
    private const TOKEN = ['key' => 'token', 'component' => 'stored_secret'];

    #[TestWith(['s3cret', true])]
    #[TestWith(['0', true])]
    #[TestWith(['', false])]
    #[TestWith([null, false])]
    public function testSaysOnlyWhetherOneIsStored($value, $isStored)
    {
        $hidden = Secrets::hide(['token' => $value, 'name' => 'Ada'], [self::TOKEN]);
        self::assertSame(['token' => $isStored, 'name' => 'Ada'], $hidden);
    }

    public function testReachesIntoSectionsAndRepeaters()
    {
        $repeater = ['key' => 'shops', 'component' => 'repeater', 'props' => ['schema' => [self::TOKEN]]];
        $hidden = Secrets::hide(['shops' => [['token' => 'a'], ['token' => '']]], [['children' => [$repeater]]]);
        self::assertSame(['shops' => [['token' => true], ['token' => false]]], $hidden);
    }
}
