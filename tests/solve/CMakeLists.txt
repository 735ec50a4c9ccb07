waypost_add_present(exact orders programs analysis)
