<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger;

use Lodger\Layouts\CustomLayout;
use Lodger\Layouts\Dashboard;
use Lodger\Layouts\Sidebar;
use Lodger\Layouts\Split;
use Lodger\Layouts\Stack;
use Lodger\Layouts\Wizard;
use Stringable;

/** Starts a layout, which puts blocks in regions. */
final class Layout
{
    /** One column. */
    public static function stack(): Stack
    {
        return Stack::make();
    }

    /** A main column, and an aside of 320 px. */
    public static function sidebar(): Sidebar
    {
        return Sidebar::make();
    }

    /** Two columns, three fifths and two fifths wide. */
    public static function split(): Split
    {
        return Split::make();
    }

    /** Metrics in rows, then two columns of titled cards. */
    public static function dashboard(): Dashboard
    {
        return Dashboard::make();
    }

    /** One narrow column under a list of steps. */
    public static function wizard(): Wizard
    {
        return Wizard::make();
    }

    /** A template that the app registers. */
    public static function custom(string|int|Stringable $template): CustomLayout
    {
        return CustomLayout::make($template);
    }
}
