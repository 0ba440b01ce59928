// Sends the login form with a header that no other site's page may set, which proves its origin through any proxy.

const form = document.querySelector('form');

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const complaint = form.querySelector('.complaint');
  complaint.textContent = '';
  try {
    const body = new URLSearchParams(new FormData(form));
    const response = await fetch('/', {method: 'POST', headers: {'X-Requested-With': 'fetch'}, body});
    if (response.ok) {
      location.reload();
    } else {
      const page = new DOMParser().parseFromString(await response.text(), 'text/html');
      complaint.textContent = page.querySelector('.complaint')?.textContent ?? `The answer was ${response.status}.`;
      form.password.select();
    }
  } catch {
    complaint.textContent = 'No answer. Try again.';
  }
});
