<?php

declare(strict_types=1);

namespace Lodger\Tests;

use Lodger\Request;
use Lodger\TableQuery;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class TableQueryTest extends TestCase
{
    private static function view($query)
    {
        $options = [['value' => 'new'], ['value' => 'paid, late']];
        $filters = [['key' => 'status', 'type' => 'multiselect', 'options' => $options]];
        return new TableQuery(new Request([], $query, []), ['title', 'date'], $filters);
    }

    public function testSortsOnlyByWhatIsOffered()
    {
        $view = self::view(['sort' => 'password,date,title', 'direction' => 'asc,desc,sideways']);
        self::assertSame(['date' => 'desc', 'title' => 'asc'], $view->order);
        self::assertSame(['date', 'desc'], [$view->sort, $view->direction]);
    }

    public function testFiltersOnlyByWhatIsOfferedEvenWithAComma()
    {
        $view = self::view(['filter' => ['status' => 'gone,paid, late', 'owner' => '1']]);
        self::assertSame(['paid, late'], $view->filterList('status'));
        self::assertNull($view->filter('owner'));
    }

    #[TestWith([['page' => '2'], 25])]
    #[TestWith([['page' => '999'], 250])]
    #[TestWith([['page' => '-3'], 0])]
    #[TestWith([['page' => '2', 'per_page' => '5000'], 100])]
    public function testKeepsThePageWithinTheRows($query, $offset)
    {
        self::assertSame($offset, self::view($query)->offset(260));
    }

    public function testDropsASearchThatIsNotUtf8()
    {
        self::assertSame('café', self::view(['search' => ' café '])->search);
        self::assertSame('', self::view(['search' => "caf\xE9"])->search);
    }
}
