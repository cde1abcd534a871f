// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Shows a BMP file with SDL 2, and over it a progress bar. Each line of standard input
 * is a percentage.
 *
 *	cc sdl-progress.c -o sdl-progress -lSDL2
 */
#include <SDL2/SDL.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#define BAR_HEIGHT 8

static void draw(SDL_Window *window, SDL_Surface *picture, long percent)
{
	SDL_Surface *screen = SDL_GetWindowSurface(window);
	SDL_Rect bar = { .h = BAR_HEIGHT };

	if (!screen)
		errx(1, "%s", SDL_GetError());
	bar.w = (int)(screen->w * SDL_clamp(percent, 0, 100) / 100);
	if (SDL_FillRect(screen, NULL, SDL_MapRGB(screen->format, 255, 255, 255)) ||
	    SDL_BlitSurface(picture, NULL, screen, NULL) ||
	    SDL_FillRect(screen, &bar, SDL_MapRGB(screen->format, 0, 0, 0)) ||
	    SDL_UpdateWindowSurface(window))
		errx(1, "%s", SDL_GetError());
}

int main(int argc, char **argv)
{
	SDL_Surface *picture;
	SDL_DisplayMode mode;
	SDL_Window *window;
	char line[32];

	if (argc != 2)
		errx(2, "usage: sdl-progress FILE.bmp");
	/* SDL would turn SIGINT and SIGTERM into events, and this program reads none. */
	SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
	picture = SDL_LoadBMP(argv[1]);
	if (!picture || SDL_Init(SDL_INIT_VIDEO) || SDL_GetDesktopDisplayMode(0, &mode))
		errx(1, "%s", SDL_GetError());
	/* With SDL_WINDOW_FULLSCREEN_DESKTOP, the first frame would come out black. */
	window = SDL_CreateWindow("progress", 0, 0, mode.w, mode.h, 0);
	if (!window)
		errx(1, "%s", SDL_GetError());
	SDL_ShowCursor(SDL_DISABLE);

	/* Draw only when there is news. The glass keeps the picture meanwhile. */
	draw(window, picture, 0);
	while (fgets(line, sizeof(line), stdin))
		draw(window, picture, strtol(line, NULL, 10));

	SDL_FreeSurface(picture);
	SDL_DestroyWindow(window);
	SDL_Quit();
	return 0;
}
