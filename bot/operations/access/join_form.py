"""The form that takes an invitation code, for people who cannot type the bot's commands."""

from dataclasses import replace

from bot.messages.form import Field, Form
from bot.messages.message import Button, Message, say
from bot.store.buttons import JOIN

JOIN_BUTTON = Button("join", JOIN, opens_form=True)


def join_form() -> Message:
    form = Form(say("form.join_title"), say("form.join_intro"), ((say("form.code"), Field("")),))
    return replace(say("reply.join_form"), form=form).with_buttons([Button("send", JOIN)])
