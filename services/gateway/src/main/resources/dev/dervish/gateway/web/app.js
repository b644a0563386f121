
// A chosen or dropped file goes to the server inside its form, so that nothing typed is lost.
for (const zone of document.querySelectorAll(".drop")) {
  const form = zone.closest("form");
  const send = (file) => {
    const reader = new FileReader();
    reader.onload = () => {
      form.elements.file.value = reader.result.slice(reader.result.indexOf(",") + 1);
      form.elements.file_name.value = file.name;
      form.submit();
    };
    if (file) reader.readAsDataURL(file);
  };
  zone.querySelector("[type=file]").addEventListener("change", (event) => send(event.target.files[0]));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    send(event.dataTransfer.files[0]);
  });
  // Going back must not send the file again.
  addEventListener("pageshow", () => (form.elements.file.value = form.elements.file_name.value = ""));
}

// What is typed into a section counts only if the section is included.
for (const group of document.querySelectorAll("[data-section]")) {
  const box = document.querySelector(`[name=include][value="${group.dataset.section}"]`);
  group.addEventListener("input", (event) => {
    if (box && event.target !== box) box.checked = true;
  });
}
