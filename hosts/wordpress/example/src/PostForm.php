<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\Redirect;
use Lodger_Plugin\Lodger\Refusal;
use Lodger_Plugin\Lodger\Request;
use Lodger_Plugin\Lodger\Response;
use Lodger_Plugin\Lodger\WordPress\App;
use WP_Post;

final class PostForm
{
    public function __construct(private readonly App $app)
    {
    }

    /** @return array<string, mixed> */
    public function page(Request $request): array
    {
        $post = $this->post($request);
        $form = $this->fields($post) + [
            'action' => $this->app->url("/posts/$post->ID"),
            'method' => 'put',
            'meta' => ['cancelHref' => $this->app->url('/posts')],
        ];
        $editor = (string) get_edit_post_link($post, 'raw');
        return [
            'page' => [
                'title' => Posts::title($post),
                'subtitle' => Posts::author($post),
                'breadcrumbs' => [['label' => __('Posts', 'lodger-plugin'), 'href' => $this->app->url('/posts')]],
                'actions' => [Parts::link('pencil', __('Open in the editor', 'lodger-plugin'), $editor)],
            ],
            'layout' => ['regions' => ['content' => [['type' => 'form_panel', 'key' => 'post', 'data' => $form]]]],
        ];
    }

    /** The same form, for the panel beside the list. */
    public function panel(Request $request): Response
    {
        $post = $this->post($request);
        return Response::json(['title' => Posts::title($post)] + $this->fields($post));
    }

    /** A title that was edited in its cell. */
    public function rename(Request $request): Redirect
    {
        $post = $this->post($request);
        $title = $request->text('storedTitle');
        $errors = $this->errors($post, $title, '', $post->post_status)
            ?: $this->update(['ID' => $post->ID, 'post_title' => $title]);
        return Redirect::back()->withErrors($errors);
    }

    public function save(Request $request): Redirect
    {
        $post = $this->post($request);
        $fields = [
            'ID' => $post->ID,
            'post_title' => $request->text('title'),
            'post_name' => sanitize_title($request->text('slug')),
            'post_excerpt' => $request->text('excerpt'),
            'tags_input' => array_filter((array) $request->input('tags'), is_string(...)),
            'post_status' => $request->text('status'),
            'comment_status' => $request->flag('comments') ? 'open' : 'closed',
        ];
        $errors = $this->errors($post, $fields['post_title'], $fields['post_name'], $fields['post_status'])
            ?: Picture::save($post, $request->input('picture'))
            ?: $this->update($fields);
        return $errors === []
            ? Redirect::back()->with('success', __('Post saved.', 'lodger-plugin'))
            : Redirect::back()->withErrors($errors);
    }

    /** @return array<string, mixed> */
    private function fields(WP_Post $post): array
    {
        return [
            'schema' => [
                Parts::field('title', 'text', __('Title', 'lodger-plugin'), ['required' => true]),
                Parts::field('slug', 'text', __('Slug', 'lodger-plugin')),
                Parts::field('excerpt', 'textarea', __('Excerpt', 'lodger-plugin')),
                Parts::field('tags', 'tags', __('Tags', 'lodger-plugin')),
                Picture::field(),
                Parts::field('status', 'select', __('Status', 'lodger-plugin'), [
                    'required' => true,
                    'options' => Parts::options($this->statuses($post)),
                ]),
                Parts::field('comments', 'switch', __('Allow comments', 'lodger-plugin')),
            ],
            'values' => [
                'title' => $post->post_title,
                'slug' => urldecode($post->post_name),
                'excerpt' => $post->post_excerpt,
                'tags' => array_map(Parts::text(...), wp_get_post_tags($post->ID, ['fields' => 'names'])),
                'picture' => Picture::stored($post),
                'status' => $post->post_status,
                'comments' => $post->comment_status === 'open',
            ],
        ];
    }

    /**
     * @param array<string, mixed> $fields
     * @return array<string, string> WordPress's own error, if it has one.
     */
    private function update(array $fields): array
    {
        $saved = wp_update_post(wp_slash($fields), true);
        return is_wp_error($saved) ? ['_' => Parts::text($saved->get_error_message())] : [];
    }

    /** @return array<string, string> */
    private function errors(WP_Post $post, string $title, string $slug, string $status): array
    {
        $errors = [];
        if ($title === '') {
            $errors['title'] = __('Enter a title.', 'lodger-plugin');
        }
        $isNewSlug = $slug !== '' && $slug !== $post->post_name;
        if ($isNewSlug && wp_unique_post_slug($slug, $post->ID, 'publish', 'post', 0) !== $slug) {
            $errors['slug'] = __('Another post has this slug.', 'lodger-plugin');
        }
        if (!isset($this->statuses($post)[$status])) {
            $errors['status'] = __('Choose one of the listed statuses.', 'lodger-plugin');
        }
        return $errors;
    }

    private function post(Request $request): WP_Post
    {
        $post = Posts::find($request->param('id'), 'edit_post');
        return $post->post_status === 'trash'
            ? throw new Refusal(409, __('This post is in the trash. Restore it first.', 'lodger-plugin'))
            : $post;
    }

    /** @return array<string, string> The statuses that the reader may give the post. */
    private function statuses(WP_Post $post): array
    {
        $public = current_user_can('publish_posts') ? ['publish', 'private'] : [];
        return Posts::statusNames(['draft', 'pending', ...$public, $post->post_status]);
    }
}
